// The same function. Run it with `vdash run system-t examples/system-t/ackermann.t`.
let Ack = λ(m, n). rec(m, λy. S(y), λi. λh. λy. rec(y, 2, λj. λp. h p)) n in
Ack (3, 3)
