// Prolate, along the default field.
SetFactory("OpenCASCADE");
Sphere(1) = {0, 0, 0, 1};
Dilate {{0, 0, 0}, {2, 1, 1}} {Volume{1};}
Physical Volume("body") = {1};
MeshSize{Point{:}} = 1;
