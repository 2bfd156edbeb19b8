package harvestfit.data.table;

import harvestfit.data.AgeClass;
import harvestfit.data.Relations;
import harvestfit.data.Role;
import harvestfit.text.Names;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Recognises a table of spawners and recruits, with its ages and the parts of its runs. */
record PairColumns(TableOptions options, List<Heading> all, Assignment roles) {
    static final List<Role> PAIR = List.of(Role.SPAWNERS, Role.RECRUITS);

    /** Whether the columns are spawners and their recruits. */
    boolean holdsPairs() {
        return PAIR.stream().anyMatch(roles::has)
                || !options.recognised().contains(Role.CATCH)
                || (Stream.of(Role.CATCH, Role.INDEX, Role.EFFORT).noneMatch(roles::has)
                        && options.recognised().containsAll(PAIR)
                        && !roles.recognised(Role.SPAWNERS).isEmpty()
                        && (!roles.recognised(Role.RECRUITS).isEmpty()
                                || roles.has(Role.RETURNS_AT_AGE)
                                || !ageClasses().isEmpty()
                                || isCatchAndEscapement()));
    }

    /** The two add up to the run. Other words for spawners, such as "stock", may as well mean a survey. */
    private boolean isCatchAndEscapement() {
        return roles.recognised(Role.CATCH).size() == 1
                && roles.recognised(Role.INDEX).isEmpty()
                && roles.recognised(Role.EFFORT).isEmpty()
                && roles.recognised(Role.SPAWNERS).stream()
                        .anyMatch(one -> Names.fold(Names.stem(one.header()))
                                .matches("(.* )?(escapement|spawners|производители)"));
    }

    /** A run whose catch is in several columns, such as commercial and sport, is the sum of these and the spawners. */
    void recognisePartsOfRun() {
        if (roles.has(Role.CATCH)
                || !roles.has(Role.SPAWNERS)
                || !roles.has(Role.RECRUITS)
                || roles.free().isEmpty()) {
            return;
        }
        List<Heading> pair = roles.variables().stream()
                .filter(one -> PAIR.contains(one.role()))
                .sorted(Comparator.comparing(Variable::role))
                .map(Variable::first)
                .toList();
        ColumnSums.widest(all.stream()
                        .filter(one -> pair.contains(one) || (roles.free().contains(one) && one.isNumeric()))
                        .toList())
                .filter(sum -> sum.total().equals(pair.get(1)) && sum.parts().contains(pair.get(0)))
                .map(sum -> sum.parts().stream().filter(roles.free()::contains).toList())
                .ifPresent(parts -> {
                    roles.free().removeAll(parts);
                    roles.variables().add(new Variable(Role.CATCH, String.join(" + ", Heading.names(parts)), parts));
                });
    }

    void recogniseAges() {
        if (!roles.has(Role.RETURNS_AT_AGE) && (!roles.has(Role.INDEX) || roles.has(Role.COVARIATE))) {
            ageClasses().forEach(one -> roles.assign(Role.RETURNS_AT_AGE, one));
        }
        List<Heading> ages = roles.variables().stream()
                .filter(one -> one.role() == Role.RETURNS_AT_AGE)
                .map(Variable::first)
                .toList();
        if (roles.has(Role.SPAWNERS) && !roles.has(Role.RECRUITS)) {
            roles
                    .numeric(one -> ages.stream().allMatch(age -> age.page().equals(one.page()))
                            && Relations.isSum(
                                    one.sample(),
                                    ages.stream().map(Heading::sample).toList()))
                    .stream()
                    .findFirst()
                    .ifPresent(total -> roles.assign(Role.TOTAL_OF_AGES, total));
        }
    }

    /** The columns whose headers are ages, if two of them are a year apart. */
    private List<Heading> ageClasses() {
        List<Heading> ages = roles.numeric(one -> options.recognised().contains(Role.RETURNS_AT_AGE)
                && AgeClass.of(one.header()).isPresent()
                && !one.header().matches("\\d+"));
        List<AgeClass> classes = Stream.concat(
                        ages.stream(), roles.variables().stream().map(Variable::first))
                .flatMap(one -> AgeClass.of(one.header()).stream())
                .toList();
        return classes.stream().anyMatch(one -> classes.contains(one.younger())) ? ages : List.of();
    }
}
