package dev.whirled.emulator.internal;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Answers XTGETTCAP, by which a program asks the terminal itself for entries of its terminfo description. */
final class Capabilities {
    /** The names in terminfo and termcap, then the value, in which {@code ^} is ESC. A flag has no value. */
    private static final String TABLE = """
            name,TN=xterm-256color
            colors,Co=256
            RGB=8
            Tc=
            Su=
            bce,ut=
            ccc,cc=
            am=
            Smulx=^[4:%p1%dm
            Setulc=^[58:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%dm
            Smol=^[53m
            setrgbf=^[38;2;%p1%d;%p2%d;%p3%dm
            setrgbb=^[48;2;%p1%d;%p2%d;%p3%dm
            Sync=^[?2026%?%p1%{1}%-%tl%eh%;
            Ss=^[%p1%d q
            Se=^[2 q
            sitm,ZH=^[3m
            ritm,ZR=^[23m
            smxx=^[9m
            rmxx=^[29m
            indn,SF=^[%p1%dS
            rin,SR=^[%p1%dT
            E3=^[3J
            kbs,kb=\177
            kcbt,kB=^[Z
            kcuu1,ku=^OA
            kcud1,kd=^OB
            kcuf1,kr=^OC
            kcub1,kl=^OD
            khome,kh=^OH
            kend,@7=^OF
            kich1,kI=^[2~
            kdch1,kD=^[3~
            kpp,kP=^[5~
            knp,kN=^[6~
            kf1,k1=^OP
            kf2,k2=^OQ
            kf3,k3=^OR
            kf4,k4=^OS
            kf5,k5=^[15~
            kf6,k6=^[17~
            kf7,k7=^[18~
            kf8,k8=^[19~
            kf9,k9=^[20~
            kf10,k;=^[21~
            kf11,F1=^[23~
            kf12,F2=^[24~""";

    /** By name in hexadecimal, as questions have it. */
    private static final Map<String, String> VALUES = new HashMap<>();

    static {
        for (String entry : TABLE.split("\n", -1)) {
            String[] parts = entry.split("=", 2);
            for (String name : parts[0].split(",", -1)) {
                VALUES.put(hex(name), parts[1].isEmpty() ? "" : "=" + hex(parts[1].replace('^', '\033')));
            }
        }
    }

    private Capabilities() {}

    /** Gives one answer for each name. Only hexadecimal digits are repeated, so a question cannot type anything else. */
    static void answer(String names, Consumer<String> replies) {
        for (String name : names.split(";", -1)) {
            String value = VALUES.get(name.toUpperCase(Locale.ROOT));
            String echo = name.chars().allMatch(HexFormat::isHexDigit) ? name : "";
            replies.accept("\033P" + (value == null ? "0+r" + echo : "1+r" + echo + value) + "\033\\");
        }
    }

    private static String hex(String text) {
        return HexFormat.of().withUpperCase().formatHex(text.getBytes(StandardCharsets.US_ASCII));
    }
}
