package app

import dev.whirled.junit.Snapshot
import io.kotest.core.spec.style.FunSpec

class GreetingSpec : FunSpec({
    test("greets the peas") {
        Snapshot.run(GreetingSpec::class.java, testCase.name.name, 16, 2) { snapshot ->
            snapshot.verifyOutput("Hello, peas")
        }
    }
})
