// Two coroutines. Control goes to a, which cannot see y, and back to b, which can.
(get-context a λy. get-context b set-context a set-context b y) (λx. λz. x)
