# The directive, as one fund's principles apply it. tspb-2024.yml describes each setting.
extends: tspb-2024

gold-average: aof-2
foreign-share-half-day: latest-close
