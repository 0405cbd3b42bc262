// The unit cube on which the peers' assembly is timed.
SetFactory("OpenCASCADE");
Box(1) = {-0.5, -0.5, -0.5, 1, 1, 1};
Physical Volume("cube") = {1};
Mesh.MeshSizeMin = h;
Mesh.MeshSizeMax = h;
