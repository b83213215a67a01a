graph [
  node [ id 1 title "x" weight 1 cost 2 ]
  node [ id 2 title "y" weight 2.5 cost 1 ]
  node [ id 3 title "z" weight 1 cost 2 ]
  edge [ source 1 target 2 ]
  edge [ source 2 target 3 ]
]
