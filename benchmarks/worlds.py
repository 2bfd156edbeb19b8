"""Simulated stocks that obey none of harvestfit's equations, each with its true MSY or its target. Needs NumPy."""
import numpy as np

SEASONS = 80


class Fishery:
    """Cohorts under continuous fishing, with Brody growth and Shepherd recruitment whose level shifts now and then."""

    def __init__(self, rng, death=(0.12, 0.5), luck=0.5, survey=0.25, hiding=1.0):
        self.death = np.exp(rng.uniform(*np.log(death)))
        age = np.arange(int(6 / self.death) + 1)
        self.size = (1 - 0.85 * np.exp(-rng.uniform(0.55, 0.9) * self.death * age)) ** 3
        adult = 1 / self.death
        self.eggs = self.size * np.clip(age - adult + 1, 0, 1)
        self.exposed = np.clip((age + 1) / (adult * rng.uniform(0.8, 1.3)), 0, 1) ** 3
        self.reserve, self.dome = np.exp(rng.uniform(np.log(5), np.log(25))), rng.uniform(0.9, 1.3)
        self.virgin = self.survivors(0) @ self.eggs
        self.best = max(self.death * np.geomspace(0.1, 12, 140), key=lambda f: self.balance(f)[0])
        self.msy, self.eggs_at_msy, _ = self.balance(self.best)
        regimes = np.repeat(rng.normal(0, 0.4 * luck, SEASONS // 10 + 1), 10)[rng.integers(10):][:SEASONS]
        self.luck = np.exp(regimes + rng.normal(0, luck, SEASONS) - 0.58 * luck**2)
        self.blur, self.hiding = np.exp(survey * rng.standard_t(8, SEASONS)), hiding
        self.slip = np.exp(rng.normal(0, 0.08, SEASONS))
        self.catches, self.counts, self.levels = [], [], []

    def survivors(self, f):
        return np.exp(-np.r_[0, np.cumsum(self.death + f * self.exposed)[:-1]])

    def landed(self, fish, f):
        total = self.death + f * self.exposed
        return (fish * f * self.exposed / total * -np.expm1(-total)) @ self.size

    def balance(self, f):
        """Yield, eggs and recruits under a steady fishing mortality."""
        each = self.survivors(f) @ self.eggs
        eggs = self.virgin * (max(0, self.reserve * each / self.virgin - 1) / (self.reserve - 1)) ** (1 / self.dome)
        return 1000 * self.landed(self.survivors(f), f) * eggs / each, 1000 * eggs, 1000 * eggs / each

    def live_through(self, pressures):
        """A past of fishing at these multiples of the MSY rate, from the balance at the first."""
        self.fish = self.survivors(pressures[0] * self.best) * self.balance(pressures[0] * self.best)[2]
        for pressure in pressures:
            self.fish_at(pressure * self.best)
        return self

    def fish_at(self, f):
        now, eggs = len(self.catches), self.fish @ self.eggs
        self.catches.append(self.landed(self.fish, f))
        self.counts.append((self.fish @ (self.size * self.exposed)) ** self.hiding * self.blur[now])
        self.levels.append(eggs / self.eggs_at_msy)
        young = self.reserve * eggs / self.virgin / (1 + (self.reserve - 1) * (eggs / self.virgin / 1000) ** self.dome)
        self.fish = np.r_[young * self.luck[now], (self.fish * np.exp(-self.death - f * self.exposed))[:-1]]

    def take(self, quota):
        trials = np.r_[0, np.geomspace(1e-3, 2, 40)]
        self.fish_at(np.interp(quota * self.slip[len(self.catches)], [self.landed(self.fish, f) for f in trials], trials))

    def rows(self, surveyed_from=10):
        return [{"catch": catch, "index": count if t >= surveyed_from else ""} for t, (catch, count) in enumerate(zip(self.catches, self.counts))]


def history(rng, kind):
    """Thirty-two seasons of fishing pressure."""
    peak = np.exp(rng.uniform(np.log(0.6), np.log(2.4)))
    knots = {
        "mixed": [rng.uniform(0.05, 0.7), peak, peak * rng.uniform(0.45, 1.1)],
        "light, growing": [0.02, 0.15, 0.2],
        "light, steady": [0.15, 0.15, 0.15],
        "depleted at the start": [1.4, 1.6, rng.uniform(0.7, 1.6)],
    }[kind]
    return np.interp(np.arange(32), [0, rng.uniform(14, 24), 31], knots) * np.exp(rng.normal(0, 0.15, 32))


class Salmon:
    """Twenty-five broods on a Ricker or Beverton-Holt curve, with errors that run on and spawners that are miscounted."""

    def __init__(self, rng):
        growth, domed = np.exp(rng.normal(1.4, 0.45)) + 0.3, rng.random() < 0.5
        self.curve = lambda s: growth * s * np.exp(-s / 1000) if domed else growth * s / (1 + s * (growth - 1) / 1500)
        self.best = max(np.linspace(5, 1500, 600), key=self.surplus)
        noise, memory, usual = rng.uniform(0.3, 0.7), rng.uniform(0, 0.6), rng.uniform(0.4, 1.2) * (1 - self.best / self.curve(self.best))
        run, error, self.table = self.curve(self.best), 0, []
        for _ in range(35):
            self.spawners = run * (1 - np.clip(usual + rng.normal(0, 0.13), 0.02, 0.9))
            error = memory * error + noise * np.sqrt(1 - memory**2) * rng.normal()
            run = self.curve(self.spawners) * np.exp(error)
            self.table.append({"spawners": self.spawners * np.exp(rng.normal(0, 0.2)), "recruits": run})

    def surplus(self, spawners):
        return self.curve(spawners) - spawners

    def rows(self):
        return self.table[10:]


class Game:
    """The harvest model with delayed crowding, so that some stocks cycle, under an effort that may creep up unseen."""

    def __init__(self, rng, creep):
        self.growth, self.delay = rng.uniform(1.6, 4), rng.choice([0, rng.uniform(0.6, 0.95)])
        self.shocks, self.blur = np.exp(rng.normal(0, 0.2, (2, 2 * SEASONS)))
        self.left_at_msy = max(np.linspace(0.005, 1.5, 300), key=lambda x: x * (self.growth * np.exp(-x) - 1))
        self.odds = (self.growth * np.exp(-self.left_at_msy) - 1) * np.exp(rng.uniform(np.log(0.4), np.log(1.6)))
        self.stock, self.before, self.catches, self.levels, self.creep = 1.0, 0.5, [], [], creep
        for season in range(50):
            self.hunt(1 if season >= 35 else 1 / creep)

    def hunt(self, multiple):
        now = len(self.catches)
        self.odds *= multiple * self.creep
        left = self.stock / (1 + self.odds)
        self.catches.append(1000 * (self.stock - left) * self.blur[now])
        self.levels.append(left / self.left_at_msy)
        self.stock = self.growth * left * np.exp(-(1 - self.delay) * left - self.delay * self.before) * self.shocks[now]
        self.before = left

    def rows(self):
        return [{"catch": catch} for catch in self.catches[15:]]


class Hunted(Game):
    """Such a stock whose hunters' days are recorded. They stop at the quota, or after half as many days again as at first."""

    def __init__(self, rng, creep):
        self.days = []
        super().__init__(rng, creep)
        self.most_days = 1.5 * self.days[-1]

    def hunt(self, multiple):
        super().hunt(multiple)
        self.days.append(1000 * self.odds / self.creep ** max(0, len(self.days) - 34))

    def take(self, quota):
        share = np.clip(quota / (1000 * self.stock), 0.001, 0.99)
        self.hunt(min(share / (1 - share) / (self.odds * self.creep), self.most_days / self.days[-1]))

    def rows(self):
        return [{"catch": catch, "effort": days} for catch, days in zip(self.catches[15:], self.days[15:])]


class Herd:
    """Whole deer of ages 0 to 14, counted before each hunt. Births and deaths are random, and fewer calves are born at high density.

    The past is 15 seasons in which about the same share of the count was shot. The target is between half and twice the
    present size, and at most half of the size at which calving is halved.
    """

    def __init__(self, rng):
        self.rng, self.calving, self.count_sd = rng, rng.uniform(0.25, 0.55), rng.uniform(0.08, 0.2)
        self.filled = rng.uniform(0.75, 1)
        start = np.exp(rng.uniform(np.log(200), np.log(20000)))
        self.halving = start * rng.uniform(3, 6)
        self.animals = rng.poisson(start / 4 * 0.75 ** np.arange(15))
        self.sizes, self.counts, self.catches = [], [], []
        self.usual_share = 0.3 * self.calving * rng.uniform(0.7, 1.3) / self.filled
        self.survey()
        for _ in range(15):
            self.take(self.usual_share * self.counts[-1])
        self.missed = rng.choice(15, size=2, replace=False)
        self.target = round(min(self.halving / 2, self.sizes[-1] * 2 ** rng.uniform(-1, 1)))

    def survey(self):
        self.sizes.append(int(self.animals.sum()))
        self.counts.append(round(self.sizes[-1] * self.rng.lognormal(0, self.count_sd)))

    def take(self, quota):
        """The hunt, which fills only a part of the quota, and then the winter, the calving and the next count."""
        shot = self.rng.binomial(self.animals, min(0.5, self.filled * quota / max(1, self.sizes[-1])))
        self.catches.append(int(shot.sum()))
        mortality = np.r_[0.25, np.full(10, 0.06), np.full(4, 0.3)] * self.rng.lognormal(0, 0.5)
        survivors = self.rng.binomial(self.animals - shot, np.exp(-mortality))[:-1]
        calves = self.rng.poisson(self.calving * survivors[1:].sum() / (1 + (survivors.sum() / self.halving) ** 3))
        self.animals = np.r_[calves, survivors]
        self.survey()

    def rows(self):
        """The last row has this season's count, and no harvest yet."""
        return [{"harvest": catch, "count": None if t in self.missed else count, "target": self.target}
                for t, (catch, count) in enumerate(zip([*self.catches, None], self.counts))]
