// The plates of the Austin RCS benchmark suite, in millimetres. The normal is x, and the long side y.
// The layer "front" faces +x. The layer "back" lies behind it, if it has a thickness.
SetFactory("OpenCASCADE");
If (!Exists(h)) h = 12; EndIf
If (!Exists(back)) back = 0; EndIf
width = 152.4;
length = 266.7;
Rectangle(1) = {-width / 2, -length / 2, 0, width, length};
Rotate {{0, 1, 0}, {0, 0, 0}, Pi / 2} { Surface{1}; }
Mesh.MeshSizeMin = h;
Mesh.MeshSizeMax = h;
// Extruded layers give both faces of a layer the same triangles.
front() = Extrude {1.5, 0, 0} { Surface{1}; Layers{1}; };
Physical Volume("front") = {front(1)};
If (back > 0)
  behind() = Extrude {-back, 0, 0} { Surface{1}; Layers{1}; };
  Physical Volume("back") = {behind(1)};
EndIf
