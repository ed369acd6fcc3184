#pragma once

#include <deque>
#include <functional>

#include "solvers/search/budget.h"
#include "solvers/search/incumbent.h"

// The one tabu search of the papers by Bożejko and others. A method supplies its neighbourhood and its rules.
namespace steadyplan {

/// Brings the item at position `from` to position `to`.
struct Move {
    int from = kNone;
    int to = kNone;
};

/// First in, first out: (item, position, value).
class TabuList {
public:
    TabuList(int items, int length) : length_(length), byItem_(items) {}

    void add(int item, int position, double value);
    bool empty() const { return queue_.empty(); }
    void dropOldest();

    /// The least value queued for that item and position; kNever if the move is not listed.
    double queued(int item, int position) const;

private:
    int length_;
    std::deque<int> queue_;
    std::vector<std::vector<std::pair<int, double>>> byItem_;  ///< oldest first
};

struct TabuRules {
    enum class Aspiration { beatQueuedValue, beatCurrentValue };

    int listLength = 1;
    Aspiration aspiration = Aspiration::beatQueuedValue;
    /// Also queues the position that an item leaves. The papers do not, and their searches soon go round in circles.
    bool barReturn = false;
};

/// Keeps the best allowed move of one iteration; the first among equals.
class MoveChoice {
public:
    MoveChoice(const Route& order, double value, const TabuList& list, const TabuRules& rules, const Budget& budget)
        : order_(order), current_(value), list_(list), rules_(rules), budget_(budget) {}

    void offer(Move move, double value) {
        if (value < value_ && isAllowed(move, value)) std::tie(move_, value_) = std::pair(move, value);
    }
    /// A move must be below this to be chosen.
    double cutoff() const { return value_; }
    Move move() const { return move_; }
    /// For the outer loop of a long scan.
    bool interrupted() const { return sizeOf(order_) > kQuickScan && budget_.interrupted(); }

private:
    static constexpr int kQuickScan = 100;

    bool isAllowed(Move move, double value) const;

    const Route& order_;
    double current_;
    const TabuList& list_;
    const TabuRules& rules_;
    const Budget& budget_;
    Move move_;
    double value_ = kNever;
};

/// An order under search, and the moves that lead from it.
class Neighbourhood {
public:
    virtual ~Neighbourhood() = default;

    virtual const Route& order() const = 0;
    virtual double value() const = 0;
    /// Offers each move with the value it would lead to.
    virtual void scan(MoveChoice& choice) = 0;
    virtual void apply(Move move) = 0;
};

/// Each iteration takes the best allowed move, even if it is worse; if all are barred, the oldest bar lapses. Calls
/// `onRecord` at the start and whenever the order is the best so far.
void tabuSearch(Neighbourhood& neighbourhood, const TabuRules& rules, Budget& budget,
                const std::function<void()>& onRecord);

}  // namespace steadyplan
