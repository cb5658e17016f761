// callcc on de Groote's machine. To call k drops the argument that waits for it, which never ends.
(λf. catch a f (λx. throw a x))
  (λk. k (λy. y) ((λw. w w) (λw. w w)))
