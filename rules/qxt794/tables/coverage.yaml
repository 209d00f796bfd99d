# Our tests for data that is missing from a year taken as complete. Unlike an assumption, none can be overridden.

# The storm season, as first and last month. South of the equator it is six months later.
low_latitude: 33
season_low_latitudes: [3, 9]
season_high_latitudes: [5, 9]
max_silent_share: 0.1       # of the other years' strokes, that may fall on the dates of a silence out of season

thin_month_share: 0.05      # of the strokes of an earlier month, and of a later one
min_expected_days: 10       # near the station, before a month without any is suspect
min_expected_strokes: 100   # before too few are suspect
sparse_circle_share: 0.4    # of the strokes per km² around the circle, over all years
sparse_year_share: 0.05     # the same in one year, which varies far more
min_places: 100             # distinct places struck, before an empty eighth of the compass is suspect
busy_year_strokes: 300      # in the circle of the density, before one year is judged so
max_empty_eighths: 2        # in such a year
max_cloud_share: 0.95
min_flagged_strokes: 20     # before the share of cloud strokes is judged

# Where the median of the thunderstorm days is this high, a year below this share of it was not fully observed.
stormy_days: 20
min_observed_share: 0.2

# For a station's grade.
min_years: 2                # as 4.3 asks for the matching
ample_years: 10             # as 4.4 asks for the test; with these, a year left out between them is tolerated
min_given_radius_km: 7      # of an untested radius; annex B finds 9 km
