// A disc whose top lies a gap below z = 0.
SetFactory("OpenCASCADE");
If (!Exists(gap)) gap = 0; EndIf
Cylinder(1) = {0, 0, -gap - 30, 0, 0, 30, 50};
Physical Volume("disc") = {1};
