// A gold core of radius 30 nm in a glass shell of outer radius 45 nm.
SetFactory("OpenCASCADE");
If (!Exists(h)) h = 7; EndIf
Sphere(1) = {0, 0, 0, 30};
Sphere(2) = {0, 0, 0, 45};
BooleanDifference(3) = { Volume{2}; Delete; }{ Volume{1}; };
Physical Volume("gold") = {1};
Physical Volume("glass") = {3};
// Glass differs little from water, so its surface may be coarser.
MeshSize{ PointsOf{ Volume{3}; } } = 2 * h;
MeshSize{ PointsOf{ Volume{1}; } } = h;
