#pragma once

#include <string>

namespace orbita::hdf5 {

// A SOFA file is an HDF5 file, whose variables are mostly stored in compressed chunks. libmysofa
// trusts every address in it, takes each chunk to be shuffled and compressed, and in version 1.3.1
// refuses chunks of the size that netCDF writes today. So this checks the bytes, and changes them
// into a file for libmysofa alone, in which each variable lies in one piece. Throws a SofaRefusal.
void unpack(std::string& bytes);

} // namespace orbita::hdf5
