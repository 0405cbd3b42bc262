// A unit cube with a block of half its height on top. Gmsh 4.8 made each blocks-* file from this:
// "volume" with -3, "surface" with -2 -save_all, in the format and with the options that it names.
SetFactory("OpenCASCADE");
Box(1) = {0, 0, 0, 1, 1, 1};
Box(2) = {0, 0, 1, 1, 1, 0.5};
BooleanFragments{ Volume{1, 2}; Delete; }{}
Physical Volume("cube", 1) = {1};
Physical Volume("lid", 2) = {2};
Physical Surface("joint", 1) = {6};
Mesh.MeshSizeMin = 2;
