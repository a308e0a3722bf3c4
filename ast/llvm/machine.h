// The part of the work that is LLVM's: verifying, optimising, and writing code for this machine.
// A function that fails says why in `error`.
#pragma once

#include "ast/llvm/backend.h"

#include <llvm-c/Core.h>
#include <llvm-c/Error.h>
#include <llvm-c/TargetMachine.h>

LLVMTargetMachineRef machine_open(int level, Text *error);
LLVMModuleRef machine_new_module(LLVMTargetMachineRef machine, LLVMContextRef context,
                                 const char *name);
bool machine_verify(LLVMModuleRef module, Text *error);
bool machine_optimise(LLVMTargetMachineRef machine, LLVMModuleRef module, int level, Text *error);
bool machine_emit(LLVMTargetMachineRef machine, LLVMModuleRef module, Product product, Text *out,
                  Text *error);

// LLVM has two ways to report an error. These take over either one, and return whether all is well.
bool machine_failed(Text *error, char *message);
bool machine_check(Text *error, LLVMErrorRef result);
