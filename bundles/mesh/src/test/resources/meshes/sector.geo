// A quarter of a cylinder of radius 1, as two volumes of height 1: prisms or, with
// -setnumber quadrangles 1, hexahedra below; pyramids and tetrahedra above. Gmsh 4.8 made the
// sector-* files from this with -3 and the order that each names.
If (!Exists(quadrangles)) quadrangles = 0; EndIf
Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {0, 1, 0};
Circle(1) = {2, 1, 3}; Line(2) = {3, 1}; Line(3) = {1, 2};
Curve Loop(1) = {1, 2, 3}; Plane Surface(1) = {1};
If (quadrangles) Recombine Surface{1}; EndIf
below[] = Extrude {0, 0, 1} { Surface{1}; Layers{1}; Recombine; };
above[] = Extrude {0, 0, 1} { Surface{below[0]}; };
Physical Volume("below", 1) = {below[1]};
Physical Volume("above", 2) = {above[1]};
Mesh.MeshSizeMin = 1;
