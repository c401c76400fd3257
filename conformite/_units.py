"""Constants of nature and of the clock. No regulatory number stands here."""

GRAVITY_M_S2 = 9.81
HOURS_PER_DAY = 24
SECONDS_PER_HOUR = 3600
SECONDS_PER_DAY = HOURS_PER_DAY * SECONDS_PER_HOUR
EARTH_RADIUS_M = 6_371_000.0
