// A plain body with the surface area of the angle block that it is timed beside.
SetFactory("OpenCASCADE");
Cylinder(1) = {0, 0, 0, 0, 0, 1.42, 0.705};
