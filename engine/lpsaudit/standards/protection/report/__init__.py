"""Lays out and draws the results of lightning protection. It reads typed data only, and judges nothing."""
