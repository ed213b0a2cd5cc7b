# The same prospectus after its amendment, with prices of 16:30-17:45. tspb-2024.yml describes each setting.
extends: prospectus-1700

foreign-share: window-average
foreign-share-window: 16:30-17:45
eurobond-window: 16:30-17:45
otc-repo: own-yield
bought-today-rate: selling
