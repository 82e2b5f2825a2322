<?xml version="1.0" encoding="UTF-8"?>
<RegionsOfInterest version="1.1">
  <Region name="Base, &quot;firm&quot;" color="255,0,0">
    <GeometryDef>
      <CoordSysStr>none</CoordSysStr>
      <Point>
        <Coordinates>
0 4 5 6
        </Coordinates>
      </Point>
    </GeometryDef>
  </Region>
  <Region name="=Crust" color="255,0,0">
    <GeometryDef>
      <CoordSysStr>none</CoordSysStr>
      <Point>
        <Coordinates>
2 1
        </Coordinates>
      </Point>
    </GeometryDef>
  </Region>
</RegionsOfInterest>
