SetFactory("OpenCASCADE");
DefineConstant[r = 30, gap = 2];
Sphere(1) = {r + gap / 2, 0, 0, r};
Sphere(2) = {-r - gap / 2, 0, 0, r};
Physical Volume("metal") = {1, 2};
MeshSize{Point{:}} = r;
