// A sphere whose mesh grows with it, so that the results change smoothly with the radius.
SetFactory("OpenCASCADE");
If (!Exists(radius)) radius = 100; EndIf
Sphere(1) = {0, 0, 0, radius};
Physical Volume("silicon") = {1};
Mesh.MeshSizeMax = 0.6 * radius;
Mesh.MeshSizeMin = 0.6 * radius;
