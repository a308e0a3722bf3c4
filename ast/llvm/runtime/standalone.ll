; The run-time library of an executable: main(), its NAME=N arguments, printing and failing.
; It exits as slpc does, with 2 for a wrong call or a full disk, and 3 for a failed operation.

; runtime.c defines these. Each is declared here as its first element.
@slp.inputs = external constant {i8*, i64*}
@text.file = external constant i8
@text.usage = external constant i8
@text.value = external constant i8
@text.overflow = external constant i8
@text.negation = external constant i8
@text.division = external constant i8
@text.unwritable = external constant i8
@text.refusal = external constant i8
@text.malformed = external constant i8
@text.unknown = external constant i8
@text.not_whole = external constant i8
@text.too_large = external constant i8
@text.digits = external constant i8

declare void @slp.program()

define i32 @main(i32 %argc, i8** %argv) nounwind {
start:
  br label %next
next:
  %previous = phi i32 [0, %start], [%i, %argument]
  %i = add i32 %previous, 1
  %more = icmp slt i32 %i, %argc
  br i1 %more, label %argument, label %run
argument:
  %place = getelementptr i8*, i8** %argv, i32 %i
  %text = load i8*, i8** %place
  call void @slp.set_input(i8* %text)
  br label %next
run:
  call void @slp.program()
  call void @slp.flush()
  ret i32 0
}

; The first attribute promises that no variable changes, so their values stay known across a print.
define void @slp.print(i64 %value, i32 %after) inaccessiblememonly noinline nounwind {
  %status = call i32 (i8*, ...) @printf(i8* @text.value, i64 %value, i32 %after)
  call void @slp.check_write(i32 %status)
  ret void
}

define internal void @slp.flush() nounwind {
  %status = call i32 @fflush(i8* null)
  call void @slp.check_write(i32 %status)
  ret void
}

define internal void @slp.check_write(i32 %status) nounwind {
  %failed = icmp slt i32 %status, 0
  br i1 %failed, label %fail, label %done
done:
  ret void
fail:
  call void @perror(i8* @text.unwritable)
  call void @exit(i32 2)
  unreachable
}

define void @slp.fail(i32 %operator, i64 %left, i64 %right, i32 %line, i32 %column)
    cold noinline noreturn nounwind {
  call void @slp.flush()
  %unary = icmp eq i32 %operator, 0
  %by_zero = icmp eq i64 %right, 0
  %binary_format = select i1 %by_zero, i8* @text.division, i8* @text.overflow
  %format = select i1 %unary, i8* @text.negation, i8* %binary_format
  %first = select i1 %unary, i64 %right, i64 %left
  call i32 (i32, i8*, ...) @dprintf(i32 2, i8* %format, i8* @text.file, i32 %line, i32 %column,
                                    i64 %first, i32 %operator, i64 %right)
  call void @exit(i32 3)
  unreachable
}

; Finds the input whose "NAME=" begins the argument, and gives it the number that follows.
define internal void @slp.set_input(i8* %argument) noinline nounwind {
start:
  %equals = call i8* @strchr(i8* %argument, i32 61) ; '='
  %has_equals = icmp ne i8* %equals, null
  call void @slp.require(i1 %has_equals, i8* %argument, i8* @text.malformed)
  br label %search
search:
  %entry = phi {i8*, i64*}* [@slp.inputs, %start], [%next, %search]
  %next = getelementptr {i8*, i64*}, {i8*, i64*}* %entry, i32 1
  %input = load {i8*, i64*}, {i8*, i64*}* %entry
  %name = extractvalue {i8*, i64*} %input, 0
  %in_list = icmp ne i8* %name, null
  call void @slp.require(i1 %in_list, i8* %argument, i8* @text.unknown)
  %length = call i64 @strlen(i8* %name)
  %order = call i32 @strncmp(i8* %argument, i8* %name, i64 %length)
  %same = icmp eq i32 %order, 0
  br i1 %same, label %found, label %search
found:
  %number = getelementptr i8, i8* %argument, i64 %length
  %value = call i64 @slp.read_number(i8* %argument, i8* %number)
  %variable = extractvalue {i8*, i64*} %input, 1
  store i64 %value, i64* %variable
  ret void
}

; [+-]?[0-9]+, within 64 bits. errno has no portable name in IR, so the range is checked here.
define internal i64 @slp.read_number(i8* %argument, i8* %number) nounwind {
  %sign = load i8, i8* %number
  %plus = icmp eq i8 %sign, 43 ; '+'
  %minus = icmp eq i8 %sign, 45 ; '-'
  %signed = or i1 %plus, %minus
  %sign_length = zext i1 %signed to i64
  %digits = getelementptr i8, i8* %number, i64 %sign_length
  %length = call i64 @strlen(i8* %digits)
  %count = call i64 @strspn(i8* %digits, i8* @text.digits)
  %some = icmp ne i64 %count, 0
  %only = icmp eq i64 %count, %length
  %whole = and i1 %some, %only
  call void @slp.require(i1 %whole, i8* %argument, i8* @text.not_whole)
  %magnitude = call i64 @strtoull(i8* %digits, i8** null, i32 10)
  %limit = select i1 %minus, i64 -9223372036854775808, i64 9223372036854775807
  %fits = icmp ule i64 %magnitude, %limit
  call void @slp.require(i1 %fits, i8* %argument, i8* @text.too_large)
  %negated = sub i64 0, %magnitude
  %value = select i1 %minus, i64 %negated, i64 %magnitude
  ret i64 %value
}

define internal void @slp.require(i1 %holds, i8* %argument, i8* %complaint) nounwind {
  br i1 %holds, label %done, label %refuse
done:
  ret void
refuse:
  call i32 (i32, i8*, ...) @dprintf(i32 2, i8* @text.refusal, i8* %argument, i8* %complaint,
                                    i8* @text.usage)
  call void @exit(i32 2)
  unreachable
}

declare i32 @printf(i8*, ...)
declare i32 @dprintf(i32, i8*, ...)
declare i32 @fflush(i8*)
declare void @perror(i8*)
declare void @exit(i32) noreturn
declare i8* @strchr(i8*, i32)
declare i64 @strlen(i8*)
declare i32 @strncmp(i8*, i8*, i64)
declare i64 @strspn(i8*, i8*)
declare i64 @strtoull(i8*, i8**, i32)
