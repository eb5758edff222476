#pragma once

#include <string>

namespace orbita::hdf5 {

// A SOFA file is an HDF5 file. libmysofa trusts every address in it, takes each chunk of numbers to
// be shuffled and compressed, and refuses some of what netCDF writes today. So this checks the
// bytes, and changes them into a plain file for libmysofa alone, which has only the variables of a
// head, each in one piece. Throws a SofaRefusal.
void unpack(std::string& bytes);

} // namespace orbita::hdf5
