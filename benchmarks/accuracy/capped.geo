// A second body sits on a sphere, and meets it and the background along a circle.
SetFactory("OpenCASCADE");
Sphere(1) = {0, 0, 0, 1};
Sphere(2) = {0, 0, 1, 0.7};
BooleanDifference(3) = {Volume{2}; Delete;}{Volume{1};};
BooleanFragments{Volume{1, 3}; Delete;}{}
Physical Volume("core") = {1};
Physical Volume("cap") = {3};
MeshSize{Point{:}} = 1;
