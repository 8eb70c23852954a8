// More than the cores of a small machine, since the tests of a broker's bad days and of the page mostly wait.
[assembly: Xunit.v3.Parallelization(MaxThreads = 3)]
