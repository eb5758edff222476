#include "dsp/flows/flow_history.hpp"

#include <gtest/gtest.h>

#include <limits>
#include <vector>

namespace orbita {
namespace {

struct Row {
    float count;
    bool restarts;
    float freq;
    float parameter;
};

FlowParameters parametersOf(const Flow& flow, const Row& row) {
    FlowParameters parameters{};
    for (int i = 0; i < flow.numParameters; ++i)
        parameters[i] = static_cast<float>(flow.defaults[i]);
    parameters[0] = row.parameter;
    return parameters;
}

std::vector<float> historyOf(int number, float sampleRate, const std::vector<Row>& rows) {
    std::vector<float> floats{1,
                              static_cast<float>(rows.size()),
                              static_cast<float>(number),
                              1,
                              0.5F,
                              0.25F,
                              sampleRate,
                              0,
                              0};
    for (const Row& row : rows) {
        floats.insert(floats.end(), {row.count, 0, 0, row.restarts ? 1.F : 0.F, row.freq});
        for (const double value : parametersOf(*findFlow(number), row))
            floats.push_back(static_cast<float>(value));
    }
    floats.resize(kFlowStateFloats);
    return floats;
}

void play(FlowPlayer& player, const Row& row) {
    if (row.restarts)
        player.restart();
    player.set(parametersOf(player.flow(), row));
    for (int i = 0; i < static_cast<int>(row.count); ++i)
        player.advance(row.freq);
}

// After a further change of a parameter, chaos would magnify the least difference.
void expectAsIfPlayed(int number, float sampleRate) {
    const Flow& flow = *findFlow(number);
    const auto usual = static_cast<float>(flow.defaults[0]);
    const std::vector<Row> rows{{40 * sampleRate, false, 3, usual},
                                {20 * sampleRate, false, 5, usual * 1.02F},
                                {7001, true, 2, usual * 1.02F}};
    FlowPlayer played(flow, parametersOf(flow, rows[0]), {1, 0.5, 0.25}, sampleRate);
    FlowPlayer sought = played;
    for (const Row& row : rows)
        play(played, row);
    std::vector<float> floats = historyOf(number, sampleRate, rows);
    ASSERT_TRUE(playFlowHistory(floats.data(), kFlowStateFloats));
    ASSERT_TRUE(loadFlowPlayer(floats.data(), kFlowStateFloats, sampleRate, sought));
    for (FlowPlayer* player : {&played, &sought})
        play(*player, {10 * sampleRate, false, 10, usual});
    EXPECT_EQ(sought.coordinate(0), played.coordinate(0)) << flow.name << sampleRate;
}

TEST(FlowHistory, LeavesThePlayerThatHasPlayedEverySample) {
    for (const int number : {kLorenz, kRossler, kChua, kVanDerPol, kLotkaVolterra}) {
        for (const float sampleRate : {750.F, 689.0625F, 12000.F})
            expectAsIfPlayed(number, sampleRate);
    }
}

TEST(FlowHistory, TakesNoStateThatHasBeenAlteredOrIsAnotherFlows) {
    std::vector<float> floats = historyOf(kLorenz, 750, {{100, false, 1, 28}});
    FlowPlayer lorenz(*findFlow(kLorenz), findFlow(kLorenz)->defaults, {1, 1, 1}, 750);
    FlowPlayer chua(*findFlow(kChua), findFlow(kChua)->defaults, {1, 1, 1}, 750);
    EXPECT_FALSE(loadFlowPlayer(floats.data(), kFlowStateFloats, 750, lorenz));
    ASSERT_TRUE(playFlowHistory(floats.data(), kFlowStateFloats));
    EXPECT_FALSE(loadFlowPlayer(floats.data(), kFlowStateFloats, 750, chua));
    EXPECT_FALSE(loadFlowPlayer(floats.data(), kFlowStateFloats - 1, 750, lorenz));
    floats[40] = 3.25F;
    EXPECT_FALSE(loadFlowPlayer(floats.data(), kFlowStateFloats, 750, lorenz));
}

TEST(FlowHistory, SurvivesABadValueInAnyPlace) {
    const float nan = std::numeric_limits<float>::quiet_NaN();
    const std::vector<float> good =
        historyOf(kLorenz, 750, {{300, false, 1, 28}, {300, true, 2, 40}});
    for (std::size_t place = 0; place < 35; ++place) {
        for (const float bad : {nan, 1e30F, -1e30F, -1.F, 0.F, 1e5F}) {
            std::vector<float> floats = good;
            floats[place] = bad;
            FlowPlayer player(*findFlow(kLorenz), findFlow(kLorenz)->defaults, {1, 1, 1}, 750);
            playFlowHistory(floats.data(), kFlowStateFloats);
            loadFlowPlayer(floats.data(), kFlowStateFloats, 750, player);
            play(player, {10, false, 1, 28});
            EXPECT_LE(std::abs(player.coordinate(0)), 1) << place << " " << bad;
        }
    }
}

} // namespace
} // namespace orbita
