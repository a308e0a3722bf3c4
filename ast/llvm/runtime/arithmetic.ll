; The operators. Each gives its result, or fails with the operands and the operator's place.
; `linkonce_odr` leaves out of a module those that its program does not use.
; Pointers in these files are typed (i8*), because every LLVM from 14 on can read that.

; Its first argument is the operator's character, or 0 for unary minus.
declare void @slp.fail(i32, i64, i64, i32, i32) cold noreturn nounwind

declare {i64, i1} @llvm.sadd.with.overflow.i64(i64, i64)
declare {i64, i1} @llvm.ssub.with.overflow.i64(i64, i64)
declare {i64, i1} @llvm.smul.with.overflow.i64(i64, i64)

define linkonce_odr i64 @slp.add(i64 %left, i64 %right, i32 %line, i32 %column) nounwind {
  %both = call {i64, i1} @llvm.sadd.with.overflow.i64(i64 %left, i64 %right)
  %result = extractvalue {i64, i1} %both, 0
  %overflow = extractvalue {i64, i1} %both, 1
  br i1 %overflow, label %fail, label %done
done:
  ret i64 %result
fail:
  call void @slp.fail(i32 43, i64 %left, i64 %right, i32 %line, i32 %column) ; '+'
  unreachable
}

define linkonce_odr i64 @slp.subtract(i64 %left, i64 %right, i32 %line, i32 %column) nounwind {
  %both = call {i64, i1} @llvm.ssub.with.overflow.i64(i64 %left, i64 %right)
  %result = extractvalue {i64, i1} %both, 0
  %overflow = extractvalue {i64, i1} %both, 1
  br i1 %overflow, label %fail, label %done
done:
  ret i64 %result
fail:
  call void @slp.fail(i32 45, i64 %left, i64 %right, i32 %line, i32 %column) ; '-'
  unreachable
}

define linkonce_odr i64 @slp.multiply(i64 %left, i64 %right, i32 %line, i32 %column) nounwind {
  %both = call {i64, i1} @llvm.smul.with.overflow.i64(i64 %left, i64 %right)
  %result = extractvalue {i64, i1} %both, 0
  %overflow = extractvalue {i64, i1} %both, 1
  br i1 %overflow, label %fail, label %done
done:
  ret i64 %result
fail:
  call void @slp.fail(i32 42, i64 %left, i64 %right, i32 %line, i32 %column) ; '*'
  unreachable
}

define linkonce_odr i64 @slp.divide(i64 %left, i64 %right, i32 %line, i32 %column) nounwind {
  %by_zero = icmp eq i64 %right, 0
  %least = icmp eq i64 %left, -9223372036854775808
  %by_minus_one = icmp eq i64 %right, -1
  %overflow = and i1 %least, %by_minus_one
  %undefined = or i1 %by_zero, %overflow
  br i1 %undefined, label %fail, label %done
done:
  %result = sdiv i64 %left, %right
  ret i64 %result
fail:
  call void @slp.fail(i32 47, i64 %left, i64 %right, i32 %line, i32 %column) ; '/'
  unreachable
}

define linkonce_odr i64 @slp.negate(i64 %right, i32 %line, i32 %column) nounwind {
  %overflow = icmp eq i64 %right, -9223372036854775808
  br i1 %overflow, label %fail, label %done
done:
  %result = sub i64 0, %right
  ret i64 %result
fail:
  call void @slp.fail(i32 0, i64 0, i64 %right, i32 %line, i32 %column)
  unreachable
}
