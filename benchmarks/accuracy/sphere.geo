// A sphere, with a coat if t > 0.
SetFactory("OpenCASCADE");
DefineConstant[r = 1, t = 0];
Sphere(1) = {0, 0, 0, r};
If (t > 0)
  Sphere(2) = {0, 0, 0, r + t};
  BooleanFragments{Volume{1, 2}; Delete;}{}
  Physical Volume("coat") = {2};
EndIf
Physical Volume("core") = {1};
MeshSize{Point{:}} = r;
