Creator "ogdf::GraphIO::writeGML"
graph
[
	directed 1
	node [ id 0 label "café" graphics [ x 20.0000000000 y 10.0000000000 w 40.0 h 20.0 ] ]
	node [ id 1 label "b" graphics [ x 120.0000000000 y 10.0000000000 w 40.0 h 20.0 ] ]
	node [ id 2 label "c" graphics [ x 120.0000000000 y 80.0000000000 w 40.0 h 20.0 ] ]
	edge [ source 0 target 1 graphics [ Line [ point [ x 40.0 y 15.0 ] point [ x 100.0 y 15.0 ] ] ] ]
	edge [ source 1 target 2 graphics [ type "line" ] ]
	edge
	[
		source 0
		target 2
		graphics
		[
			Line [
				point [ x 30.0 y 20.0 ]
				point [ x 30.0 y 80.0 ]
				point [ x 120.0 y 80.0 ]
			]
		]
	]
]
