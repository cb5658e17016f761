// Krivine's machine alone: 2 + 1 negations of true. The result is false, λx. λy. y.
(λplus. λneg. plus (λf. λx. f (f x)) (λf. λx. f x) neg (λx. λy. x) (λx. λy. x) (λx. λy. y))
  (λm. λn. λf. λx. m f (n f x))
  (λb. λx. λy. b y x)
