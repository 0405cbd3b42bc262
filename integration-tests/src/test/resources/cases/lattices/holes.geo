// One cell of a film with a hexagonal lattice of holes, of which one lies about (x, y).
SetFactory("OpenCASCADE");
s = Sqrt(3) / 2;
If (!Exists(x)) x = 375; EndIf
If (!Exists(y)) y = 250 * s; EndIf
Point(1) = {0, 0, 0}; Point(2) = {500, 0, 0}; Point(3) = {750, 500 * s, 0}; Point(4) = {250, 500 * s, 0};
For i In {1:4}
  Line(i) = {i, i % 4 + 1};
EndFor
Curve Loop(1) = {1:4};
Plane Surface(1) = {1};
Extrude {0, 0, -80} {Surface{1};}
For i In {0:8}
  Cylinder(10 + i) = {x + 500 * (i % 3 - 1) + 250 * (Floor(i / 3) - 1), y + 500 * s * (Floor(i / 3) - 1), -80, 0, 0, 80, 120};
EndFor
BooleanDifference(30) = {Volume{1}; Delete;}{Volume{10:18}; Delete;};
Physical Volume("film") = {30};
Mesh.MeshSizeMin = 90;
