# What core links. It is a static library, so a program that uses an installed copy needs these too.
find_package(fmt 9 CONFIG REQUIRED)
find_package(HDF5 1.10 REQUIRED COMPONENTS C)
find_package(hwy 1.0 CONFIG REQUIRED)
find_package(liblzf CONFIG REQUIRED)
find_package(NLopt 2.7 CONFIG REQUIRED)
find_package(pugixml CONFIG REQUIRED)
find_package(TBB 2021 CONFIG REQUIRED)
find_package(zstd CONFIG REQUIRED)
