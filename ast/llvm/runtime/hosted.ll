; The run-time library under --jit: it hands each value and each failure to jit.c.

@host = internal global i8* null
@host.print = internal global void (i8*, i64, i32)* null
@host.fail = internal global void (i8*, i64, i64, i32, i32)* null

declare void @slp.program()

define void @slp.run(i8* %host, void (i8*, i64, i32)* %print,
                     void (i8*, i64, i64, i32, i32)* %fail) nounwind {
  store i8* %host, i8** @host
  store void (i8*, i64, i32)* %print, void (i8*, i64, i32)** @host.print
  store void (i8*, i64, i64, i32, i32)* %fail, void (i8*, i64, i64, i32, i32)** @host.fail
  call void @slp.program()
  ret void
}

define void @slp.print(i64 %value, i32 %after) noinline nounwind {
  %host = load i8*, i8** @host
  %print = load void (i8*, i64, i32)*, void (i8*, i64, i32)** @host.print
  call void %print(i8* %host, i64 %value, i32 %after)
  ret void
}

define void @slp.fail(i32 %operator, i64 %left, i64 %right, i32 %line, i32 %column)
    cold noinline noreturn nounwind {
  %host = load i8*, i8** @host
  %fail = load void (i8*, i64, i64, i32, i32)*, void (i8*, i64, i64, i32, i32)** @host.fail
  call void %fail(i8* %host, i64 %left, i64 %right, i32 %line, i32 %column)
  unreachable
}
