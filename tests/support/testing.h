// cmocka, with the headers that must come before it, and seeded random numbers.
#pragma once

#include "tests/support/random.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
