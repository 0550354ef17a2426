Creator "orthomorph"
graph [
  directed 1
  node [
    id 0
    label "T&#252;r &lt;&amp;&gt;"
    graphics [ x 0.0 y 0.0 w 0.75 h 0.75 ]
    orthomorph "om1;id=door;label=T%00fcr%0020%003c%0026%003e;at=0,0"
  ]
  node [
    id 1
    label "2"
    graphics [ x 2.25 y -1.5 w 0.75 h 0.75 ]
    orthomorph "om1;int=2;at=9/4,3/2"
  ]
  node [
    id 2
    label "alone"
    graphics [ x -3.0 y -4.0 w 0.75 h 0.75 ]
    orthomorph "om1;id=alone;at=-3,4"
  ]
  edge [
    source 0
    target 1
    graphics [
      Line [
        point [ x 0.0 y 0.0 ]
        point [ x 0.0 y -1.5 ]
        point [ x 2.25 y -1.5 ]
      ]
    ]
    orthomorph "om1;id=wall;at=0,3/2"
  ]
  edge [
    source 1
    target 0
    graphics [
      Line [
        point [ x 2.25 y -1.5 ]
        point [ x 2.25 y 0.0 ]
        point [ x 0.0 y 0.0 ]
      ]
    ]
    orthomorph "om1;at=9/4,0"
  ]
]
