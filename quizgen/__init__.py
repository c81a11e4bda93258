"""Write an exam problem once; get a paper, a worked key and fair marks for every student."""

__version__ = "0.1.0"
