// A patch of 32 by 40 mm on a board of 60 by 60 by 1.524 mm, fed by a strip from the ground.
SetFactory("OpenCASCADE");
If (!Exists(feed)) feed = -6; EndIf
t = 1.524;
Box(1) = {-30, -30, 0, 60, 60, t};
Rectangle(101) = {-16, -20, t, 32, 40};
Rectangle(102) = {feed, -1, 0, t, 2};
Rotate {{0, 1, 0}, {feed, 0, 0}, -Pi / 2} { Surface{102}; }
BooleanFragments{ Volume{1}; Delete; }{ Surface{101, 102}; Delete; }
e = 1e-3;
Physical Volume("board") = Volume{:};
Physical Surface("patch") = Surface In BoundingBox{-16 - e, -20 - e, t - e, 16 + e, 20 + e, t + e};
Physical Surface("ground") = Surface In BoundingBox{-31, -31, -e, 31, 31, e};
Physical Surface("probe") = Surface In BoundingBox{feed - e, -2, -e, feed + e, 2, t + e};
Physical Curve("foot") = Curve In BoundingBox{feed - e, -2, -e, feed + e, 2, e};
// The resonance depends on the field at the two radiating edges, so those are meshed finely.
Field[1] = MathEval;
Field[1].F = "2.5 + 1.6 * Sqrt((Abs(x) - 16)^2 + Max(0, Abs(y) - 20)^2 + 4 * (z - 1.524)^2)";
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeMax = 20;
