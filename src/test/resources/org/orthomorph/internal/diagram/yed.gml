Creator "yFiles"
Version "2.18"
graph [
  label ""
  node [ id 7 graphics [ x 20.0 y 10.0 w 40.0 h 20.0 ] LabelGraphics [ text "caf&#xe9;" ] ]
  node [ id 8 label "b" graphics [ x 120.0 y 10.0 w 40.0 h 20.0 ] gid 3 ]
  node [ id 9 label "c" graphics [ x 120.00004 y 80.0 w 40.0 h 20.0 ] gid 3 ]
  node [ id 3 label "C:\" graphics [ x 120.0 y 45.0 w 60.0 h 110.0 ] isGroup 1 ]
  edge [ source 7 target 8 edgeAnchor [ xSource 1.0 ySource 0.5 xTarget -1.0 yTarget 0.5 ] ]
  edge [ source 8 target 9 edgeAnchor [ ySource 1.0 yTarget -1.0 ] ]
  edge [
    source 7
    target 9
    graphics [ Line [ point [ x 20.0 y 10.0 ] point [ x 30.0 y 80.0 ] point [ x 120.00004 y 80.0 ] ] ]
    edgeAnchor [ xSource 0.5 ySource 1.0 ]
  ]
]
