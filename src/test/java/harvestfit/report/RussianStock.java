package harvestfit.report;

import harvestfit.Tool;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Shipped datasets under Russian headers, so that any English word in their output is one of harvestfit's. */
enum RussianStock {
    SQUIRREL(
            "squirrel-simulated.csv",
            "сезон,\"шкурки, тыс. шт.\",шишки",
            "--catch шкурки --covariate шишки --method trajectory --holdout 5"),
    SALMON(
            "wood-river-sockeye.csv",
            "год,\"производители, тыс. экз.\",\"пополнение, тыс. экз.\"",
            "--spawners производители --recruits пополнение --ages 4,5 --bifurcation a=2:30"),
    RETURNS(
            "salmon-returns-simulated.csv",
            "год возврата,пропуск,возраст 4,возраст 5,институт",
            "--spawners пропуск --rows return --rival институт"),
    PINK("pink-simulated.csv", "год,улов,пропуск", "--catch улов --spawners пропуск --ages 2"),
    FISHERY(
            "fishery-simulated.csv",
            "год,\"улов, т\",траления,съёмка,ошибка",
            "--catch улов --index съёмка --index траления --index-se ошибка --last-quota 70"),
    HERD(
            "herd-simulated.csv",
            "год,учёт,добыча",
            "--count учёт --counted before --target 1500 --split быки<=0.15,сеголетки>=0.2"),
    UNHUNTED("red-squirrels-kluane.csv", "год,белки,шишки", "--count белки --covariate шишки"),
    FORMULA(
            "wood-river-sockeye.csv",
            "год,производители,пополнение",
            "--spawners производители --recruits пополнение --growth a*S^c");

    private final String dataset;
    private final String header;
    private final String flags;

    RussianStock(String dataset, String header, String flags) {
        this.dataset = dataset;
        this.header = header;
        this.flags = flags;
    }

    /** Runs a command on it, with its file in a folder. */
    Tool run(Path folder, String command, String more, Object... values) {
        String rows = Tool.read(Path.of("datasets", dataset)).replaceFirst(".*", header);
        List<Object> all = new ArrayList<>(List.of(Tool.write(folder, "данные.csv", rows)));
        all.addAll(List.of(values));
        return Tool.run(command + " {} " + flags + " " + more, all.toArray());
    }
}
