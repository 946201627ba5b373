"""A small field book in each format. Needs no QGIS."""

CSV = """station,target,direction,zenith,slope_dist,inst_h,unit
007,Säntis,399.9990,98.5000,1250.1234,1.55,gon
007,7,120.0000,101.0000,80.5,1.55,gon
007,7,320.0020,299.0040,80.502,1.55,gon
007,Säntis,200.0030,301.5020,1250.1236,1.55,gon
"""
GSI = """110001+0000000A 88..10+00001500
110002+0000000B 21.324+35959595 22.324+09000000 31..01+00100000 87..10+00001300
110003+0000000C 21.324+09030000 22.324+08530300 31..00+00000000
*410004+0000000000000002 42....+000000000000000B 43....+0000000000001620
*110005+000000000000000A 21.323+0000000001050000 22.325+0000000016000000 31..08+0000000003048000
*110006+000000000000000C 84..16+0000000010000000 85..16-0000000020000000 86..16+00000000000-----
"""
RW5 = """JB,NMtest,DT01-16-1998
MO,AD0,UN0,SF1.00000000,EC0,EO0.0,AU0
SP,PN1,N 1000.0,E 2000.0,EL100.0,--first, with a comma
OC,OP1,N 1000.0,E 2000.0,EL100.0
LS,HI5.0,HR6.0
BK,OP1,BP9,BS10.3000,BC0.0000
SS,OP1,FP2,AL90.0000,VA-0.1200,SD100.0,--tree
TR,OP1,FP3,BRS45.3000W,CE2.0,HD50.0
"""
GAMA = """<?xml version="1.0"?>
<gama-local><network axes-xy="sw" angles="right-handed">
<parameters sigma-apr="4"/>
<points-observations direction-stdev="10" distance-stdev="5 3 2">
<point id="007" x="10" y="20" z="5" fix="xy" adj="Z"/>
<obs from="007" from_dh="1.5">
<direction to="B" val="50"/>
<direction to="C" val="-0-12-00" stdev="2"/>
<distance to="B" val="2000"/>
</obs>
<height-differences><dh from="B" to="C" val="1.5" dist="9"/></height-differences>
</points-observations></network></gama-local>
"""
