// NASA's almond, from the equations of Woo et al. (IEEE AP Magazine 35, 1993), in mm. It is a body
// of revolution about x, flattened to a third. The tail's outline is half an ellipse, and the tip's
// a short arc of a far larger one.
SetFactory("OpenCASCADE");
DefineConstant[h = 22];
d = 9.936 * 25.4;
waist = 0.193333 * d;
tail = 0.416667 * d;
a = 2.08335 * d;
b = waist / 0.04;

// The upper faces. Each is revolved by half a turn, so that the rim is made of edges.
Ellipse(1) = {0, 0, 0, tail, waist, Pi / 2, Pi};
Ellipse(2) = {0, 0, 0, b, a, 0, Acos(0.96)};
Rotate {{1, 1, 0}, {0, 0, 0}, Pi} {Curve{2};}
Translate {0, -0.96 * b, 0} {Curve{2};}
Extrude {{1, 0, 0}, {0, 0, 0}, Pi} {Curve{1};}
Extrude {{1, 0, 0}, {0, 0, 0}, Pi} {Curve{2};}
Dilate {{0, 0, 0}, {1, 1, 1 / 3}} {Surface{1, 2};}
Rotate {{1, 0, 0}, {0, 0, 0}, Pi} {Duplicata {Surface{1, 2};}}
Disk(5) = {0, 0, 0, waist, waist / 3};
Rotate {{1, 1, 1}, {0, 0, 0}, 2 * Pi / 3} {Surface{5};}

Surface Loop(1) = {1, 3, 5} Using Sewing;
Surface Loop(2) = {2, 4, 5} Using Sewing;
Volume(1) = {1};
Volume(2) = {2};
BooleanFragments{Volume{1, 2}; Delete;}{}
Recursive Delete {Surface{:};}
Physical Volume("tail") = {1};
Physical Volume("tip") = {2};
Physical Surface("coat") = Surface In BoundingBox{-d, -d, -d, 1, d, d};
Physical Surface("coat") -= Surface In BoundingBox{-1, -d, -d, 1, d, d};
Mesh.MeshSizeMax = h;
