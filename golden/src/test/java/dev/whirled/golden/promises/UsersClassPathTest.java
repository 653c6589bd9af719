package dev.whirled.golden.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

class UsersClassPathTest {
    @Test
    void theEngineBringsNoLibraryOfTheCommandLine() throws Exception {
        NodeList passedOn = (NodeList) XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        "/project/dependencies/dependency[not(optional='true' or scope='test' or scope='provided')]/artifactId",
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(new File("../engine/pom.xml")),
                        XPathConstants.NODESET);
        assertEquals(
                "banana jline-terminal jline-terminal-jni java-diff-utils",
                IntStream.range(0, passedOn.getLength())
                        .mapToObj(i -> passedOn.item(i).getTextContent())
                        .collect(Collectors.joining(" ")));
    }
}
