"""The siting of X-band radars (QX/T 722) and the surroundings of wind profilers (QX/T 675).

`facts` serves the rules. `horizon`, `survey`, `shielding`, `ranking` and `interference` compute the data of
`result_types`, and `report` lays those out.
"""
