"""Lightning protection (QX/T 2): bonding, power, the rolling sphere, the design of rods and SPDs, and CAD."""
