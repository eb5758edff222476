#include "dsp/binaural/sofa.hpp"

#include "random.hpp"
#include "sofa_file.hpp"

#include <gtest/gtest.h>
#include <sys/stat.h>

#include <algorithm>

namespace orbita::test {
namespace {

void expectRefusal(const std::string& path, SofaError error, const std::string& words,
                   double sampleRate = 48000) {
    const SofaResult result = readSofa(path, sampleRate);
    EXPECT_EQ(result.error, error) << result.message;
    EXPECT_NE(result.message.find(words), std::string::npos) << result.message;
    EXPECT_TRUE(result.head.taps.empty());
}

#ifdef ORBITA_HAS_MYSOFA

std::string bytesOf(const std::string& path) {
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    return bytes.str();
}

std::string damaged(std::string bytes, int numChanges, Random& random) {
    for (int i = 0; i < numChanges; ++i) {
        char& byte = bytes[random.below(static_cast<int>(bytes.size()))];
        byte = static_cast<char>(byte ^ (1 + random.below(255)));
    }
    return bytes;
}

TEST(SofaErrors, SayWhyAFileCannotBeOpened) {
    const Scratch scratch;
    expectRefusal(scratch.pathFor("no.sofa"), SofaError::missing, "no.sofa\" is missing");
    expectRefusal("", SofaError::missing, "is missing");
    expectRefusal(scratch.pathFor(""), SofaError::folder, "is a folder");
    ASSERT_EQ(mkfifo(scratch.pathFor("pipe").c_str(), 0600), 0);
    expectRefusal(scratch.pathFor("pipe"), SofaError::unreadable, "a pipe");
    std::filesystem::create_symlink("loop", scratch.pathFor("loop"));
    expectRefusal(scratch.pathFor("loop"), SofaError::unreadable, "cannot be read");
    for (const double rate : {0.0, -48000.0, 1e9, std::nan("")})
        expectRefusal(ORBITA_KEMAR, SofaError::unsupported, "sample rates", rate);
}

TEST(SofaErrors, SayThatAFileIsTooLarge) {
    const Scratch scratch;
    std::filesystem::resize_file(scratch.write("large", ""), 128 * 1024 * 1024 + 1);
    expectRefusal(scratch.pathFor("large"), SofaError::tooLarge, "128 MB");
    const std::string packed = SofaFile::generate(
        scratch, "packed",
        "netcdf a { dimensions: I = 1; C = 3; E = 1; R = 2; M = 20000; N = 1000; variables: "
        "double Data.IR(M, R, N); Data.IR:_DeflateLevel = 1; double Data.Delay(I, R); "
        "double SourcePosition(M, C); }");
    expectRefusal(packed, SofaError::tooLarge, "256 MB");
}

TEST(SofaErrors, SayThatAFileIsSomethingElse) {
    const Scratch scratch;
    expectRefusal(scratch.write("a", ""), SofaError::notSofa, "empty");
    expectRefusal(scratch.write("a", "<html>Not found</html>"), SofaError::notSofa, "not a SOFA");
    expectRefusal(
        SofaFile::generate(scratch, "a", "netcdf a { variables: double x; data: x = 1; }"),
        SofaError::notSofa, "netCDF");
}

TEST(SofaErrors, SayWhyAFileIsNoHead) {
    const Scratch scratch;
    const SofaFile good = pulsesFrom(spiralOf(20));
    SofaFile file = good;
    file.convention = "SimpleHeadphoneIR";
    expectRefusal(file.write(scratch), SofaError::notAHead, "\"SimpleHeadphoneIR\"");
    file = good;
    file.numEars = 1;
    file.ears = {0, 0, 0};
    file.delays = {0};
    expectRefusal(file.write(scratch), SofaError::notAHead, "receivers is 1");
    file = good;
    std::fill(file.taps.begin(), file.taps.end(), 0);
    expectRefusal(file.write(scratch), SofaError::notAHead, "silence");
    file = good;
    std::fill(file.sources.begin(), file.sources.end(), 1);
    expectRefusal(file.write(scratch), SofaError::notAHead, "too few directions");
}

TEST(SofaErrors, SayWhichNumbersAreWrong) {
    const Scratch scratch;
    const SofaFile good = pulsesFrom(spiralOf(20));
    for (const double bad : {std::nan(""), 1e37, -1e300}) {
        SofaFile file = good;
        std::fill_n(file.taps.begin(), 5 * 16, bad);
        expectRefusal(file.write(scratch), SofaError::broken, "5 of its 20 measurements");
        file = good;
        file.delays[1] = bad;
        expectRefusal(file.write(scratch), SofaError::broken, "20 of its 20 measurements");
        file = good;
        file.sampleRate = bad;
        expectRefusal(file.write(scratch), SofaError::broken, "sample rate");
    }
}

TEST(SofaErrors, SayThatAFileIsCutShort) {
    const Scratch scratch;
    const std::string bytes = bytesOf(ORBITA_KEMAR);
    for (std::size_t size = bytes.size() - 1; size > 0; size = size * 2 / 3)
        expectRefusal(scratch.write("a", bytes.substr(0, size)), SofaError::broken, "cut short");
}

// All of this file's numbers are compressed, and so have a checksum.
TEST(SofaErrors, ADamagedFileIsRefusedOrGivesTheSameHead) {
    const Scratch scratch;
    SofaFile file = pulsesFrom(spiralOf(20));
    for (const std::string name :
         {"ListenerPosition", "ListenerView", "ListenerUp", "Data.IR", "ReceiverPosition",
          "SourcePosition", "Data.Delay", "Data.SamplingRate"})
        file.attributes += name + ":_DeflateLevel = 1;";
    const std::string bytes = bytesOf(file.write(scratch));
    const Head head = readSofa(scratch.pathFor("head.sofa"), 48000).head;
    Random random(15);
    int numRefused = 0;
    for (int i = 0; i < 1000; ++i) {
        const std::string path = scratch.write("a", damaged(bytes, 1 + i % 4, random));
        const SofaResult result = readSofa(path, 48000);
        const bool isSame =
            result.head.taps == head.taps && result.head.directions == head.directions;
        ASSERT_EQ(isSame, result.error == SofaError::none) << i;
        numRefused += static_cast<int>(!isSame);
    }
    EXPECT_GT(numRefused, 200);
}

#else

TEST(SofaErrors, SayThatTheLibraryIsMissing) {
    expectRefusal("head.sofa", SofaError::noLibrary, "MYSOFA_PATH");
}

#endif

} // namespace
} // namespace orbita::test
