// A patch of 38 by 57 mm, with a strip for its probe 1.5 mm from the radiating edge.
SetFactory("OpenCASCADE");
Rectangle(1) = {-19, -28.5, 3.175, 38, 57};
Rectangle(2) = {0, -1.27, 0, 3.175, 2.54};
Rotate {{0, 1, 0}, {0, 0, 0}, -Pi / 2} { Surface{2}; }
Translate {-17.5, 0, 0} { Surface{2}; }
BooleanFragments{ Surface{1, 2}; Delete; }{}
Physical Surface("metal") = {Surface{:}};
