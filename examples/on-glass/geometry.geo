// A sphere of radius R, whose top lies a gap below z = 0.
SetFactory("OpenCASCADE");
If (!Exists(R)) R = 40; EndIf
If (!Exists(gap)) gap = 4; EndIf
Sphere(1) = {0, 0, -R - gap, R};
Physical Volume("particle") = {1};
