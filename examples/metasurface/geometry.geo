// One silicon disc of radius R and height H, which stands on z = 0 from below.
SetFactory("OpenCASCADE");
If (!Exists(R)) R = 242; EndIf
If (!Exists(H)) H = 220; EndIf
Cylinder(1) = {0, 0, -H, 0, 0, H, R};
Physical Volume("disc") = {1};
// Large triangles suit currents of order 2.
Mesh.MeshSizeMin = 100;
